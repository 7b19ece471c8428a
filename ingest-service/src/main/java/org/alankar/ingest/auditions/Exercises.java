package org.alankar.ingest.auditions;

import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.UUID;
import org.alankar.analysis.Mode;
import org.alankar.analysis.Settings;
import org.alankar.analysis.findings.BadInputException;
import org.alankar.analysis.json.Json;
import org.alankar.ingest.http.Fields;
import org.alankar.ingest.http.Refusal;
import org.alankar.ingest.jobs.Dispatcher;
import org.alankar.store.Exercise;
import org.alankar.store.Revision;
import org.jspecify.annotations.Nullable;

/** Makes exercises, and adds a revision for each change to one. */
@Singleton
public class Exercises {
  private final Auditions auditions;
  private final Dispatcher dispatcher;

  Exercises(Auditions auditions, Dispatcher dispatcher) {
    this.auditions = auditions;
    this.dispatcher = dispatcher;
  }

  /** The blobs of a reference and its marks; null for each that was not sent. */
  record ReferenceFiles(
      @Nullable String audioKey, @Nullable String notesKey, @Nullable String ornamentsKey) {}

  public Exercise require(String id) {
    return Exercise.<Exercise>findByIdOptional(Fields.id("exercise", id))
        .orElseThrow(() -> Refusal.notFound("exercise"));
  }

  /** Without an audition, the exercise gets one of its own. */
  @Transactional
  ExerciseView create(
      String title, @Nullable String audition, Settings settings, ReferenceFiles files) {
    Exercise exercise = new Exercise();
    exercise.auditionId =
        (audition == null ? auditions.create(title) : auditions.named(audition)).id;
    exercise.title = title;
    exercise.mode = settings.mode().name();
    exercise.persist();
    addRevision(exercise, 1, settings, files);
    return ExerciseView.of(exercise);
  }

  /** Marks stay until others are sent, or until the reference that they belong to is replaced. */
  @Transactional(rollbackOn = BadInputException.class)
  ExerciseView revise(UUID id, ExerciseForm form, ReferenceFiles sent) throws BadInputException {
    Exercise exercise = Exercise.findById(id, LockModeType.PESSIMISTIC_WRITE);
    String title = Fields.optionalName("title", form.title);
    exercise.title = title == null ? exercise.title : title;
    Revision before = Revision.inForce(id);
    Settings old = Settings.defaults(Mode.valueOf(exercise.mode)).changedBy(before.settings);
    Settings settings = form.applyTo(old);
    ReferenceFiles kept = new ReferenceFiles(before.audioKey, before.notesKey, before.ornamentsKey);
    ReferenceFiles files =
        sent.audioKey() != null
            ? sent
            : new ReferenceFiles(
                kept.audioKey(),
                sent.notesKey() == null ? kept.notesKey() : sent.notesKey(),
                sent.ornamentsKey() == null ? kept.ornamentsKey() : sent.ornamentsKey());
    if (!settings.equals(old) || !files.equals(kept) || before.status == Revision.Status.UNUSABLE) {
      addRevision(exercise, before.number + 1, settings, files);
    }
    return ExerciseView.of(exercise);
  }

  private void addRevision(Exercise exercise, int number, Settings settings, ReferenceFiles files) {
    Revision revision = new Revision();
    revision.exerciseId = exercise.id;
    revision.number = number;
    revision.settings = Json.write(settings);
    revision.audioKey = files.audioKey();
    revision.notesKey = files.notesKey();
    revision.ornamentsKey = files.ornamentsKey();
    revision.status = files.audioKey() == null ? Revision.Status.READY : Revision.Status.ANALYSING;
    revision.persist();
    if (revision.status == Revision.Status.ANALYSING) {
      dispatcher.analyse(exercise, revision);
    }
  }
}
