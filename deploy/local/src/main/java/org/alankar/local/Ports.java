package org.alankar.local;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.SecureRandom;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Finds and tries ports. */
final class Ports {
  static final String LOOPBACK = "127.0.0.1";
  static final int HIGHEST = 65_535;

  /**
   * Below the range that outgoing connections are given, so that none takes a port in the moment
   * while its owner restarts.
   */
  private static final int FIRST_PRIVATE = 20_000;

  private static final int LAST_PRIVATE = 32_000;
  private static final int TRIES = 200;
  private static final int CONNECT_MILLIS = 3000;
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final Set<Integer> GIVEN = ConcurrentHashMap.newKeySet();

  private Ports() {}

  static int free() throws StartException {
    for (int i = 0; i < TRIES; i++) {
      int port = RANDOM.nextInt(FIRST_PRIVATE, LAST_PRIVATE);
      if (GIVEN.add(port)) {
        try {
          bind(LOOPBACK, port);
          return port;
        } catch (IOException busy) {
          // Try another.
        }
      }
    }
    throw new StartException("No port on " + LOOPBACK + " is free.");
  }

  static int require(String host, int port) throws StartException {
    try {
      bind(host, port);
      GIVEN.add(port);
      return port;
    } catch (IOException e) {
      throw new StartException(
          "Port "
              + port
              + " on "
              + host
              + " cannot be used ("
              + e.getMessage()
              + "). Stop what is using it, or choose another with --port.");
    }
  }

  static boolean answers(String host, int port) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
      return true;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  private static void bind(String host, int port) throws IOException {
    new ServerSocket(port, 1, InetAddress.getByName(host)).close();
  }
}
