package org.alankar.ingest.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.alankar.analysis.json.Json;

/** The API's address and its JSON, which is the dialect of reports with ISO 8601 times. */
@Singleton
public class Api {
  public static final String V1 = "/api/v1";

  @Produces
  @Singleton
  ObjectMapper mapper() {
    return Json.builder()
        .addModule(new JavaTimeModule())
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
        .build();
  }
}
