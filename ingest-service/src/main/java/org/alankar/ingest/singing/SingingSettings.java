package org.alankar.ingest.singing;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** How hard one link may be used. */
@ConfigMapping(prefix = "alankar.singing")
public interface SingingSettings {
  /** By one singer's link, counting those that are refused or sent again. */
  @WithDefault("60")
  int uploadsPerHour();

  /** By an audition's open entry link. */
  @WithDefault("120")
  int entriesPerMinute();
}
