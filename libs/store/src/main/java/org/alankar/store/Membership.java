package org.alankar.store;

import jakarta.persistence.Entity;
import java.util.UUID;

/** Lets an organiser or a judge into an audition. The account's role says which they are. */
@Entity
public class Membership extends Row {
  public UUID auditionId;
  public UUID accountId;

  public static boolean exists(UUID auditionId, UUID accountId) {
    return count("auditionId = ?1 and accountId = ?2", auditionId, accountId) > 0;
  }

  /** Returns false for someone who was a member already. */
  public static boolean add(UUID auditionId, UUID accountId) {
    return getEntityManager()
            .createNativeQuery(
                "insert into membership (id, audition_id, account_id, created_at)"
                    + " values (gen_random_uuid(), ?1, ?2, now()) on conflict do nothing")
            .setParameter(1, auditionId)
            .setParameter(2, accountId)
            .executeUpdate()
        > 0;
  }
}
