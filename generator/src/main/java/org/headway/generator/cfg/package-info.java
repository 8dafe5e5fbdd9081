/** The prepared grammar: plain numbered productions, from which all tables are computed. */
@NullMarked
package org.headway.generator.cfg;

import org.jspecify.annotations.NullMarked;
