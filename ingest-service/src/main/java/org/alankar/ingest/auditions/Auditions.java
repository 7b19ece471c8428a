package org.alankar.ingest.auditions;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Refusal;
import org.alankar.store.Audition;

/** Finds and makes auditions. */
@Singleton
public class Auditions {
  public Audition require(String id) {
    return Audition.<Audition>findByIdOptional(Fields.id("audition", id))
        .orElseThrow(() -> Refusal.notFound("audition"));
  }

  /** The audition with this id or this title; a new title makes one. Needs a transaction. */
  Audition named(String idOrTitle) {
    Optional<UUID> id = Fields.asId(idOrTitle);
    if (id.isPresent()) {
      return require(idOrTitle);
    }
    // Two exercises sent together must not make the audition twice.
    Audition.getEntityManager()
        .createNativeQuery("select count(*) from pg_advisory_xact_lock(hashtext(?1))")
        .setParameter(1, idOrTitle)
        .getSingleResult();
    return Audition.<Audition>find("title = ?1 order by createdAt", idOrTitle)
        .firstResultOptional()
        .orElseGet(() -> create(idOrTitle));
  }

  Audition create(String title) {
    Audition audition = new Audition();
    audition.title = title;
    audition.persist();
    return audition;
  }
}
