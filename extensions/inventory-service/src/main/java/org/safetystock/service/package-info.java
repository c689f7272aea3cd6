/** The planning service: a {@link org.safetystock.service.PlanRequest} in, a stored plan out. */
@NullMarked
package org.safetystock.service;

import org.jspecify.annotations.NullMarked;
