package org.alankar.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** An entrant of one audition. The row also sums up their takes, in columns that triggers keep. */
@Entity
@DynamicUpdate
public class Singer extends Row {
  /** An organiser's last word on a singer. */
  public enum Decision {
    THROUGH,
    OUT
  }

  public UUID auditionId;

  /** Tells namesakes apart: an id from a roster, or else the name. Unique in the audition. */
  public String code;

  public String name;
  public @Nullable String email;

  /** The secret in the singer's own link. */
  public String linkToken = Secrets.forLink();

  /** Whether they came by the open entry link, where anyone can give any name. */
  public boolean selfEntered;

  @Enumerated(EnumType.STRING)
  public @Nullable Decision decision;

  public static Optional<Singer> byLink(String token) {
    return Secrets.isLink(token)
        ? find("linkToken", token).firstResultOptional()
        : Optional.empty();
  }

  /** Always a new singer, so that a name opens nobody else's entry. Needs a transaction. */
  public static Singer enter(UUID auditionId, String name, @Nullable String email) {
    Singer singer = new Singer();
    singer.auditionId = auditionId;
    singer.code = "entry-" + Secrets.hex(6);
    singer.name = name;
    singer.email = email;
    singer.selfEntered = true;
    singer.persist();
    return singer;
  }

  /**
   * The singer with this code or, failing that, up to two whom the organiser listed by this name.
   */
  public static List<Singer> called(UUID auditionId, String codeOrName) {
    List<Singer> coded = list("auditionId = ?1 and code = ?2", auditionId, codeOrName);
    return coded.isEmpty()
        ? find("auditionId = ?1 and name = ?2 and not selfEntered", auditionId, codeOrName)
            .range(0, 1)
            .list()
        : coded;
  }

  /** The singer whose code is this name, who is added if new. Safe when two takes race. */
  public static Singer add(UUID auditionId, String name) {
    getEntityManager()
        .createNativeQuery(
            """
            insert into singer (id, audition_id, code, name, created_at)
            values (gen_random_uuid(), ?1, ?2, ?2, now()) on conflict do nothing
            """)
        .setParameter(1, auditionId)
        .setParameter(2, name)
        .executeUpdate();
    return Singer.<Singer>find("auditionId = ?1 and code = ?2", auditionId, name).singleResult();
  }
}
