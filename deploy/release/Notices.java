import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;

/**
 * Lists the licence of every library in a release, and gathers the notices that their jars carry.
 * It starts from the shipped jars, because Quarkus adds some that Maven's dependency tree lacks. A
 * library with no known licence stops the release.
 *
 * <p>Arguments: Maven's local repository, the release's lib folder, and the folder to write to.
 */
final class Notices {
  private static final Pattern NOTICE =
      Pattern.compile("(?i)(.*/)?[^/]*(licen[cs]e|notice|copying|copyright)[^/]*(?<!\\.class)");
  private static final XPath XPATH = XPathFactory.newInstance().newXPath();

  private final Path repository;

  /** By a jar's name, with and without the group that Quarkus puts in front. */
  private final Map<String, Library> known = new HashMap<>();

  private record Library(String group, String artifact, String version) {
    Path pom(Path repository) {
      return repository.resolve(
          Path.of(group.replace('.', '/'), artifact, version, artifact + "-" + version + ".pom"));
    }

    @Override
    public String toString() {
      return group + ":" + artifact + ":" + version;
    }
  }

  private Notices(Path repository) throws IOException {
    this.repository = repository;
    for (Path jar : jarsBelow(repository)) {
      Path place = repository.relativize(jar);
      int depth = place.getNameCount();
      if (depth > 3) {
        Library library =
            new Library(
                place.subpath(0, depth - 3).toString().replace('/', '.'),
                place.getName(depth - 3).toString(),
                place.getName(depth - 2).toString());
        known.put(jar.getFileName().toString(), library);
        known.put(library.group() + "." + jar.getFileName(), library);
      }
    }
  }

  public static void main(String[] arguments) throws Exception {
    new Notices(Path.of(arguments[0])).write(Path.of(arguments[1]), Path.of(arguments[2]));
  }

  private void write(Path lib, Path out) throws Exception {
    Map<String, String> rows = new TreeMap<>();
    Map<String, Set<String>> carriers = new LinkedHashMap<>();
    for (Path jar : jarsBelow(lib)) {
      String name = jar.getFileName().toString();
      // The rest is our own code, and what Quarkus generates from it.
      if (!lib.relativize(jar).toString().contains("/lib/") || name.contains("alankar-")) {
        continue;
      }
      Library library = known.get(name);
      if (library == null) {
        throw new IOException(name + " is not in " + repository + ". Set MAVEN_REPOSITORY.");
      }
      if (!rows.containsKey(library.toString())) {
        rows.put(library.toString(), "| `" + library + "` | " + licencesOf(library) + " |");
        for (String text : noticesIn(jar)) {
          carriers.computeIfAbsent(text, unused -> new TreeSet<>()).add(library.toString());
        }
      }
    }
    Files.writeString(
        out.resolve("libraries.md"),
        "# Libraries\n\n| library | licences that it declares |\n| --- | --- |\n"
            + String.join("\n", rows.values())
            + "\n");
    List<String> lines = new ArrayList<>();
    carriers.forEach(
        (text, libraries) ->
            lines.addAll(List.of("=".repeat(80), String.join("\n", libraries), "", text, "")));
    Files.write(out.resolve("libraries.txt"), lines);
  }

  /** Those of its POM, or of the nearest parent that names any. */
  private String licencesOf(Library library) throws Exception {
    Library owner = library;
    while (!owner.artifact().isEmpty()) {
      Document pom =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(owner.pom(repository).toFile());
      List<String> licences = new ArrayList<>();
      int count = Integer.parseInt(text(pom, "count(licenses/license)"));
      for (int i = 1; i <= count; i++) {
        String licence = "licenses/license[" + i + "]/";
        licences.add((text(pom, licence + "name") + " " + text(pom, licence + "url")).strip());
      }
      if (!licences.isEmpty()) {
        return String.join("; ", licences);
      }
      owner =
          new Library(
              text(pom, "parent/groupId"),
              text(pom, "parent/artifactId"),
              text(pom, "parent/version"));
    }
    throw new IOException(library + " declares no licence.");
  }

  private static String text(Document pom, String path) throws Exception {
    return XPATH.evaluate(path, pom.getDocumentElement()).strip().replaceAll("\\s+", " ");
  }

  private static List<String> noticesIn(Path jar) throws IOException {
    List<String> texts = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (NOTICE.matcher(entry.getName()).matches()) {
          byte[] bytes = zip.getInputStream(entry).readAllBytes();
          texts.add(new String(bytes, StandardCharsets.UTF_8).replace("\r", "").stripTrailing());
        }
      }
    }
    return texts;
  }

  private static List<Path> jarsBelow(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }
}
