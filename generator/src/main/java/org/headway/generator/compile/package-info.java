/** Calls the stages in order: from a grammar as written to tables that run. */
@NullMarked
package org.headway.generator.compile;

import org.jspecify.annotations.NullMarked;
