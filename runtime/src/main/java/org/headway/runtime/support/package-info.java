/** Growing arrays and indexes of ints, and the budget that one parse draws them from. */
@NullMarked
package org.headway.runtime.support;

import org.jspecify.annotations.NullMarked;
