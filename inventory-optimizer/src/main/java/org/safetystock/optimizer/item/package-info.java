/** What is known about an item before it is planned: its key, its terms and its history. */
@NullMarked
package org.safetystock.optimizer.item;

import org.jspecify.annotations.NullMarked;
