package org.alankar.local;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;

/** Asks a service on this machine whether it is ready. */
public final class Readiness {
  private static final int PROBE_MILLIS = 5000;

  private Readiness() {}

  public static boolean holdsAt(int managementPort) {
    try {
      URI probe = URI.create("http://" + Ports.LOOPBACK + ":" + managementPort + "/q/health/ready");
      HttpURLConnection connection =
          (HttpURLConnection) probe.toURL().openConnection(Proxy.NO_PROXY);
      connection.setConnectTimeout(PROBE_MILLIS);
      connection.setReadTimeout(PROBE_MILLIS);
      try {
        return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
      } finally {
        connection.disconnect();
      }
    } catch (IOException e) {
      return false;
    }
  }
}
