package org.alankar.ingest.auditions;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import org.alankar.ingest.access.Access;
import org.alankar.ingest.access.Audit;
import org.alankar.ingest.access.Roles;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Refusal;
import org.alankar.store.Audition;
import org.alankar.store.Locks;
import org.alankar.store.Membership;
import org.alankar.store.Secrets;
import org.jspecify.annotations.Nullable;

/** Finds, makes and changes auditions. */
@Singleton
public class Auditions {
  private final Access access;
  private final Audit audit;

  Auditions(Access access, Audit audit) {
    this.access = access;
    this.audit = audit;
  }

  /** What to change in an audition; null leaves a field as it is. */
  public record AuditionChange(
      @Nullable String title, @Nullable Boolean entryOpen, @Nullable Boolean showMachineGrade) {}

  /** Whoever the caller is. */
  public Audition require(String id) {
    return Audition.<Audition>findByIdOptional(Fields.id("audition", id))
        .orElseThrow(() -> Refusal.notFound("audition"));
  }

  /** Refuses a caller who does not organise it. */
  public Audition organised(String id) {
    Audition audition = require(id);
    access.requireOrganiser(audition.id);
    return audition;
  }

  /**
   * The caller's audition with this id or this title; a new title makes one. Needs a transaction.
   */
  Audition named(String idOrTitle) {
    if (Fields.asId(idOrTitle).isPresent()) {
      return organised(idOrTitle);
    }
    // Two exercises sent together must not make the audition twice.
    Locks.hold("audition " + idOrTitle);
    return Audition.<Audition>list("title = ?1 order by createdAt", idOrTitle).stream()
        .filter(audition -> access.mayOrganise(audition.id))
        .findFirst()
        .orElseGet(() -> create(idOrTitle));
  }

  @Transactional
  Audition create(String title) {
    Audition audition = new Audition();
    audition.title = title;
    audition.persistAndFlush();
    if (access.caller().is(Roles.ORGANISER)) {
      Membership.add(audition.id, access.caller().id());
    }
    return audition;
  }

  @Transactional
  Audition change(String id, AuditionChange change) {
    Audition audition = organised(id);
    if (change.title() != null) {
      audition.title = Fields.name("title", change.title());
    }
    if (change.entryOpen() != null && change.entryOpen() != audition.entryOpen) {
      audition.entryOpen = change.entryOpen();
      audit.record(
          Audit.Action.ACCESS,
          audition.id,
          (audition.entryOpen ? "Opened" : "Closed") + " the entry link.");
    }
    if (change.showMachineGrade() != null
        && change.showMachineGrade() != audition.showMachineGrade) {
      audition.showMachineGrade = change.showMachineGrade();
      audit.record(
          Audit.Action.RELEASE,
          audition.id,
          audition.showMachineGrade
              ? "Showed the machine's grades to the judges."
              : "Hid the machine's grades from the judges.");
    }
    return audition;
  }

  @Transactional
  Audition replaceEntryLink(String id) {
    Audition audition = organised(id);
    audition.entryToken = Secrets.forLink();
    audit.record(Audit.Action.ACCESS, audition.id, "Replaced the entry link.");
    return audition;
  }
}
