/** The tables of Zayats, Makarov and Takina (2007), computed by the code that plans items. */
@NullMarked
package org.safetystock.optimizer.article;

import org.jspecify.annotations.NullMarked;
