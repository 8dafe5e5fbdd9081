/** Source texts, places in them, and the messages that point at those places. */
@NullMarked
package org.headway.generator.diagnostic;

import org.jspecify.annotations.NullMarked;
