package org.safetystock.service;

import java.util.List;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.table.Column;

/**
 * What every output of a plan needs beside its rows.
 *
 * @param isChosen whether the user has chosen the columns
 * @param messages how the files were read
 */
@Internal
@SuppressWarnings("exports")
public record PlanLayout(
    Presentation presentation,
    List<Column<Plan>> columns,
    boolean isChosen,
    List<String> messages,
    int threads) {}
