package org.alankar.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An exercise's reference, marks and settings at one time. The highest number is in force. */
@Entity
public class Revision extends Row {
  /** Whether takes can be graded against it. */
  public enum Status {
    ANALYSING,
    READY,
    UNUSABLE
  }

  public UUID exerciseId;
  public int number;

  /** Every setting of the analysis, as JSON. */
  public String settings;

  public @Nullable String audioKey;
  public @Nullable String notesKey;
  public @Nullable String ornamentsKey;

  @Enumerated(EnumType.STRING)
  public Status status;

  /** The blob of the analysed reference. */
  public @Nullable String referenceKey;

  public @Nullable String problemCode;
  public @Nullable String problemMessage;

  public void refuse(String code, String message) {
    status = Status.UNUSABLE;
    problemCode = code;
    problemMessage = message.replace('\0', ' ');
  }

  public static Revision inForce(UUID exerciseId) {
    return Revision.<Revision>find("exerciseId = ?1 order by number desc", exerciseId)
        .firstResultOptional()
        .orElseThrow();
  }
}
