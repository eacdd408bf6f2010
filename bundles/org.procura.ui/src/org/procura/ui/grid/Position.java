package org.procura.ui.grid;

/** A place in a grid. */
public record Position(int row, int column) {}
