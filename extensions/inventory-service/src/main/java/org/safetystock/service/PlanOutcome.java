package org.safetystock.service;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.present.Appendix;
import org.safetystock.optimizer.present.ChangeCount;

/**
 * What is known once every item is planned.
 *
 * @param warnings beyond those of the {@link Catalogue}
 * @param changes null without a previous plan
 */
@Internal
@SuppressWarnings("exports")
public record PlanOutcome(
    Summary summary,
    List<PlanWarning> warnings,
    List<Appendix<?>> appendices,
    @Nullable ChangeCount changes) {}
