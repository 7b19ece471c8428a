package org.alankar.store;

import jakarta.persistence.Entity;
import java.util.UUID;

/** An entrant of one audition. */
@Entity
public class Singer extends Row {
  public UUID auditionId;
  public String name;

  /** The id of the singer with this name, who is added if new. Safe when two takes race. */
  public static UUID idOf(UUID auditionId, String name) {
    getEntityManager()
        .createNativeQuery(
            """
            insert into singer (id, audition_id, name, created_at)
            values (gen_random_uuid(), ?1, ?2, now()) on conflict do nothing
            """)
        .setParameter(1, auditionId)
        .setParameter(2, name)
        .executeUpdate();
    return Singer.<Singer>find("auditionId = ?1 and name = ?2", auditionId, name).singleResult().id;
  }
}
