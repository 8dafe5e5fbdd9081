package org.headway.generator.prepare;

import org.headway.generator.diagnostic.Code;

/** The messages of the preparation. */
enum PrepareCode implements Code {
  OVERLAP_TOO_LARGE(400),
  TWO_LEVELS(401),
  NO_LEVEL(402),
  IDLE_PRECEDENCE(403),
  IDLE_PREFER(404),
  IDLE_OPERATOR(405);

  private final int number;

  PrepareCode(int number) {
    this.number = number;
  }

  @Override
  public int number() {
    return number;
  }
}
