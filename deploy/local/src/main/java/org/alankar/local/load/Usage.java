package org.alankar.local.load;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a process and those it started have used.
 *
 * @param memoryMegabytes resident now; pages that a family of processes shares count once
 * @param peakMegabytes the most that it has had resident, or for a family what it has now
 */
record Usage(double cpuSeconds, double memoryMegabytes, double peakMegabytes) {
  private static final double TICKS_A_SECOND = 100;

  /** Of each process of a running system, the supervisor included, by name. */
  static Map<String, Usage> ofSystem(Path data) throws IOException {
    Map<String, Usage> usage = new TreeMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(data.resolve("run"), "*.pid")) {
      for (Path file : files) {
        ProcessHandle process =
            ProcessHandle.of(Long.parseLong(Files.readString(file).strip())).orElseThrow();
        usage.put(String.valueOf(file.getFileName()).replace(".pid", ""), ofFamily(process));
        usage.put("supervisor", ofOne(process.parent().orElseThrow().pid()));
      }
    }
    return usage;
  }

  /** The CPU time of the processes that this one has started and seen end. */
  static double ofEndedChildren() throws IOException {
    return ticks(ProcessHandle.current().pid(), 2, 4) / TICKS_A_SECOND;
  }

  private static Usage ofFamily(ProcessHandle head) throws IOException {
    Usage own = ofOne(head.pid());
    double cpu = own.cpuSeconds;
    double memory = own.memoryMegabytes;
    for (ProcessHandle member : head.descendants().toList()) {
      try {
        cpu += ticks(member.pid(), 0, 4) / TICKS_A_SECOND;
        memory += megabytes(member.pid(), "smaps_rollup", "Pss:");
      } catch (IOException ended) {
        // Its time is counted with its parent's at the next reading.
      }
    }
    return new Usage(cpu, memory, Math.max(memory, own.peakMegabytes));
  }

  private static Usage ofOne(long pid) throws IOException {
    return new Usage(
        ticks(pid, 0, 4) / TICKS_A_SECOND,
        megabytes(pid, "status", "VmRSS:"),
        megabytes(pid, "status", "VmHWM:"));
  }

  /** Sums some of: user time, system time, and the same two of ended children. */
  private static long ticks(long pid, int from, int to) throws IOException {
    String stat = Files.readString(Path.of("/proc/" + pid + "/stat"), StandardCharsets.ISO_8859_1);
    String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
    int userTime = 11;
    long ticks = 0;
    for (int i = from; i < to; i++) {
      ticks += Long.parseLong(fields[userTime + i]);
    }
    return ticks;
  }

  private static double megabytes(long pid, String file, String label) throws IOException {
    return Files.readAllLines(Path.of("/proc/" + pid, file), StandardCharsets.ISO_8859_1).stream()
        .filter(line -> line.startsWith(label))
        .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
        .sum();
  }
}
