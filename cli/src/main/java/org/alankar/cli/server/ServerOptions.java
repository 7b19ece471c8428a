package org.alankar.cli.server;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.alankar.analysis.findings.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Which server to talk to: a local one by its data folder, or any by its address and a token. */
final class ServerOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "The data folder of a running `alankar up` (default: the same as for `up`).")
  private Path data = Path.of(System.getProperty("alankar.data-folder", "data"));

  @Option(
      names = "--server",
      paramLabel = "URL",
      scope = ScopeType.INHERIT,
      description = "Another server (or ALANKAR_SERVER). Its token is read from ALANKAR_TOKEN.")
  private @Nullable String server;

  ApiClient connect() throws BadInputException, IOException {
    String address = server == null ? System.getenv("ALANKAR_SERVER") : server;
    String token = System.getenv("ALANKAR_TOKEN");
    if (address == null) {
      Path addressFile = data.resolve("run/address");
      if (!Files.isReadable(addressFile)) {
        throw new BadInputException(
            "Alankar is not running on " + data + ". Give --data DIR or --server URL.");
      }
      address = Files.readString(addressFile);
      token = token == null ? Files.readString(data.resolve("admin-token")) : token;
    }
    if (token == null || !token.strip().matches("\\p{Graph}+")) {
      throw new BadInputException("Set ALANKAR_TOKEN to an API token of that server.");
    }
    return new ApiClient(uriOf(address.strip()), token.strip());
  }

  private static URI uriOf(String address) throws BadInputException {
    try {
      URI uri = new URI(address);
      if (uri.getHost() != null
          && Set.of("http", "https").contains(String.valueOf(uri.getScheme()))) {
        return uri;
      }
    } catch (URISyntaxException e) {
      // Refused below.
    }
    throw new BadInputException(
        "The server's address must look like https://HOST:PORT, not " + address);
  }
}
