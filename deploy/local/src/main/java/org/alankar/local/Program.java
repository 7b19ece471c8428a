package org.alankar.local;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * Something to keep running.
 *
 * @param name of its log and its process id file
 * @param environment the whole of it; nothing else is inherited
 * @param stopSignal the name of the signal that stops it cleanly
 * @param isReady whether it is serving
 */
record Program(
    String name,
    List<String> command,
    Map<String, String> environment,
    String stopSignal,
    BooleanSupplier isReady) {
  Program named(String other) {
    return new Program(other, command, environment, stopSignal, isReady);
  }
}
