package org.alankar.ingest.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** Uploads that arrive together. */
class RoomTest {
  @Test
  void twoUploadsAreNotPromisedTheSameSpace() {
    Room room = new Room(10, 512, 100, () -> 1000);

    assertThat(room.claim(901)).isEqualTo(Room.Answer.DISK_FULL);
    assertThat(room.claim(600)).isEqualTo(Room.Answer.GRANTED);
    assertThat(room.claim(600)).isEqualTo(Room.Answer.BUSY);
    assertThat(room.claim(300)).isEqualTo(Room.Answer.GRANTED);
    room.release(600);
    assertThat(room.claim(600)).isEqualTo(Room.Answer.GRANTED);
  }

  @Test
  void aLimitThatWouldTakeEveryThreadIsRefusedAtTheStart() {
    assertThatThrownBy(() -> new Room(500, 512, 0, () -> 0)).hasMessageContaining("to 564");
  }
}
