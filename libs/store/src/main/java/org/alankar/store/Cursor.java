package org.alankar.store;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;

/** Reads a query's rows a few at a time, so that their number does not matter. */
@Singleton
public class Cursor {
  private static final int ROWS_AT_A_TIME = 500;

  private final DataSource database;

  Cursor(DataSource database) {
    this.database = database;
  }

  /** Does something with the row that a result stands on. */
  public interface Visitor {
    void visit(ResultSet row) throws SQLException, IOException;
  }

  /** It sees only what is committed. */
  @Transactional(Transactional.TxType.NOT_SUPPORTED)
  public void forEach(String sql, List<?> values, Visitor visitor) {
    try (Connection connection = database.getConnection()) {
      // PostgreSQL's driver reads through a cursor only inside a transaction.
      connection.setAutoCommit(false);
      try (PreparedStatement query = connection.prepareStatement(sql)) {
        query.setFetchSize(ROWS_AT_A_TIME);
        for (int i = 0; i < values.size(); i++) {
          query.setObject(i + 1, values.get(i));
        }
        try (ResultSet rows = query.executeQuery()) {
          while (rows.next()) {
            visitor.visit(rows);
          }
        }
      } finally {
        connection.rollback();
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
