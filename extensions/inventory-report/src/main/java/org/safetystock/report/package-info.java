/**
 * Results as one HTML file that works offline. Every figure is computed and worded here; the page's
 * script only draws, searches and sorts.
 */
@NullMarked
package org.safetystock.report;

import org.jspecify.annotations.NullMarked;
