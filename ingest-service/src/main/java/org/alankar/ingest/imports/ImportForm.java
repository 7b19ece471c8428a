package org.alankar.ingest.imports;

import org.alankar.ingest.http.Fields;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The fields that the imports of a ZIP file and of a folder share. */
public class ImportForm {
  @RestForm
  @Schema(
      description = "CSV or XLSX, with the columns name and, if wanted, id, email, file and voice")
  public @Nullable FileUpload roster;

  @RestForm("named_by")
  @Schema(
      enumeration = {"file", "folder"},
      description = "What names the singer, where the roster does not")
  public @Nullable String namedBy;

  FileMatcher.NamedBy naming() {
    return Fields.choice("named_by", namedBy, FileMatcher.NamedBy.class)
        .orElse(FileMatcher.NamedBy.FILE);
  }
}
