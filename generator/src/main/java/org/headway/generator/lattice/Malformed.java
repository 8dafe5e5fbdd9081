package org.headway.generator.lattice;

import org.headway.generator.diagnostic.Place;

/** Ends the reading of a lattice. Programs write such files, so one fault is seldom alone. */
final class Malformed extends Exception {
  private static final long serialVersionUID = 1;

  final LatticeCode code;
  final transient Place place;
  final String reason;

  Malformed(LatticeCode code, Place place, String reason) {
    super(reason, null, false, false);
    this.code = code;
    this.place = place;
    this.reason = reason;
  }
}
