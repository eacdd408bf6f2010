package org.procura.model.table;

/** A cell by the identifiers of its period and block, which outlast renames. */
public record CellKey(String periodId, String blockId) {}
