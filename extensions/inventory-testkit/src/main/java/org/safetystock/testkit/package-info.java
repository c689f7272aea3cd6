/** Tests for authors of inventory models. Extend {@link org.safetystock.testkit.ModelContract}. */
@NullMarked
package org.safetystock.testkit;

import org.jspecify.annotations.NullMarked;
