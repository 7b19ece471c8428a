package org.alankar.ingest.access;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import org.alankar.ingest.http.Refusal;
import org.alankar.store.Account;
import org.alankar.store.Secrets;

/** Counts attempts in the database, so that a limit holds over all ingest services. */
@Singleton
public class RateLimit {
  /** Counts one attempt, and refuses with 429 past {@code most} in a window begun by the first. */
  public void count(String subject, int most, Duration window) {
    Object[] row = QuarkusTransaction.requiringNew().call(() -> add(subject, window));
    if (((Number) row[0]).longValue() > most) {
      throw Refusal.tooOften(Duration.ofSeconds(((Number) row[1]).longValue()));
    }
  }

  /** Takes back one attempt, which turned out to be harmless. */
  @Transactional
  void pardon(String subject) {
    Account.getEntityManager()
        .createNativeQuery("update rate_window set attempts = attempts - 1 where subject = ?1")
        .setParameter(1, Secrets.hash(subject))
        .executeUpdate();
  }

  @Scheduled(every = "1h", delayed = "10m")
  @Transactional
  void forgetOldWindows() {
    Account.getEntityManager()
        .createNativeQuery("delete from rate_window where ends_at < now()")
        .executeUpdate();
  }

  /** A subject may be a password typed into the wrong field, so only its hash is kept. */
  private static Object[] add(String subject, Duration window) {
    return (Object[])
        Account.getEntityManager()
            .createNativeQuery(
                """
                insert into rate_window as w values (?1, 1, now() + make_interval(secs => ?2))
                on conflict (subject) do update set
                  attempts = case when w.ends_at < now() then 1 else w.attempts + 1 end,
                  ends_at = case when w.ends_at < now() then excluded.ends_at else w.ends_at end
                returning attempts, ceil(extract(epoch from ends_at - now()))
                """)
            .setParameter(1, Secrets.hash(subject))
            .setParameter(2, window.toSeconds())
            .getSingleResult();
  }
}
