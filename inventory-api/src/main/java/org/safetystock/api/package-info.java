/**
 * What an inventory model implements, and the arithmetic that models share. Start at {@link
 * org.safetystock.api.InventoryModel}.
 *
 * <p>Quantities are in the item's own units. Time is in demand periods (days, weeks or months).
 */
@NullMarked
package org.safetystock.api;

import org.jspecify.annotations.NullMarked;
