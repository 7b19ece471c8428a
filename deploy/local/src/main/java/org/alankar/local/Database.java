package org.alankar.local;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;

/** How to reach a PostgreSQL database. */
record Database(String url, String user, String password) {
  static final String URL = "ALANKAR_DATABASE_URL";
  static final String USER = "ALANKAR_DATABASE_USER";
  static final String PASSWORD = "ALANKAR_DATABASE_PASSWORD";

  /** The outside database that the settings name, once it has been seen to answer. */
  static Database outside(Map<String, String> settings) throws StartException {
    Database database =
        new Database(
            settings.getOrDefault(URL, ""),
            settings.getOrDefault(USER, ""),
            settings.getOrDefault(PASSWORD, ""));
    if (!database.url().startsWith("jdbc:postgresql:")) {
      throw new StartException(URL + " must look like jdbc:postgresql://HOST:5432/DATABASE.");
    }
    try {
      database.connect().close();
      return database;
    } catch (SQLException e) {
      throw new StartException(
          "The database in "
              + URL
              + " cannot be used: "
              + e.getMessage()
              + " Check it, "
              + USER
              + " and "
              + PASSWORD
              + ".");
    }
  }

  Connection connect() throws SQLException {
    Properties properties = new Properties();
    properties.putAll(
        Map.of("user", user, "password", password, "connectTimeout", "5", "loginTimeout", "10"));
    return DriverManager.getConnection(url, properties);
  }

  boolean answers() {
    try {
      connect().close();
      return true;
    } catch (SQLException e) {
      return false;
    }
  }

  Map<String, String> settings() {
    return Map.of(URL, url, USER, user, PASSWORD, password);
  }

  @Override
  public String toString() {
    return url;
  }
}
