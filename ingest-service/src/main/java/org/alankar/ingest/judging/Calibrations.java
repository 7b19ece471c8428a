package org.alankar.ingest.judging;

import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.alankar.ingest.access.Access;
import org.alankar.ingest.access.Audit;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Refusal;
import org.alankar.ingest.jobs.Dispatcher;
import org.alankar.store.Audition;
import org.alankar.store.Calibration;

/** Asks for models to be fitted, and chooses the one that an audition grades with. */
@Singleton
public class Calibrations {
  private final Dispatcher dispatcher;
  private final Access access;
  private final Audit audit;

  Calibrations(Dispatcher dispatcher, Access access, Audit audit) {
    this.access = access;
    this.audit = audit;
    this.dispatcher = dispatcher;
  }

  /** Refuses a caller who does not organise its audition. */
  public Calibration organised(String id) {
    Calibration calibration =
        Calibration.<Calibration>findByIdOptional(Fields.id("calibration", id))
            .orElseThrow(() -> Refusal.notFound("calibration"));
    access.requireOrganiser(calibration.auditionId);
    return calibration;
  }

  @Transactional
  public CalibrationView request(UUID auditionId, Calibration.Kind kind) {
    Calibration calibration = new Calibration();
    calibration.auditionId = auditionId;
    calibration.kind = kind;
    calibration.status = Calibration.Status.FITTING;
    calibration.persist();
    dispatcher.fit(calibration);
    return CalibrationView.of(calibration);
  }

  public List<CalibrationView> of(UUID auditionId) {
    return Calibration.<Calibration>list("auditionId = ?1 order by createdAt desc", auditionId)
        .stream()
        .map(CalibrationView::of)
        .toList();
  }

  /** Takes graded from now on use it, or the built-in model once it is no longer active. */
  @Transactional
  public CalibrationView setActive(String id, boolean active) {
    Calibration calibration = organised(id);
    // The audition's lock puts two activations in order.
    Audition.findById(calibration.auditionId, LockModeType.PESSIMISTIC_WRITE);
    Calibration.getEntityManager().refresh(calibration);
    if (active && calibration.status != Calibration.Status.FITTED) {
      throw Refusal.conflict(
          "not_fitted",
          "This calibration has no model: it is " + Fields.label(calibration.status) + ".");
    }
    if (active) {
      Calibration.update(
          "active = false where auditionId = ?1 and kind = ?2 and id <> ?3",
          calibration.auditionId,
          calibration.kind,
          calibration.id);
    }
    if (calibration.active != active) {
      audit.record(
          Audit.Action.CALIBRATION,
          calibration.auditionId,
          (active ? "Began" : "Stopped") + " grading with calibration " + calibration.id + ".");
    }
    calibration.active = active;
    return CalibrationView.of(calibration);
  }
}
