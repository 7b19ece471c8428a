package org.alankar.pipeline.blobs;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;

class FolderBlobStoreTest extends BlobStoreContract {
  private BlobStore store;

  @BeforeEach
  void open() throws IOException {
    store = new FolderBlobStore(files.resolve("blobs"));
  }

  @Override
  BlobStore store() {
    return store;
  }

  @Override
  void takeAway() throws IOException {
    Files.move(files.resolve("blobs"), files.resolve("elsewhere"));
  }
}
