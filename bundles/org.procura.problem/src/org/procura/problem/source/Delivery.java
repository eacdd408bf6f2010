package org.procura.problem.source;

import org.procura.base.Values;
import org.procura.problem.steps.Flow;
import org.procura.problem.steps.Steps;

/**
 * The energy that one unit of a decision stands for.
 *
 * @param amounts in each cell, how many times the form's own energy; 0 where there is no delivery,
 *     and negative for a sale
 * @param plant the column of the shapes, for the form PLANT
 * @param stopBelow a plant yields nothing while the spot price is below this
 */
public record Delivery(Form form, Route route, Values amounts, String plant, double stopBelow) {
  /** How the energy is spread over the steps of a cell. */
  public enum Form {
    /** One MWh, evenly. */
    EVEN,
    /** All of the site's offtake. */
    OFFTAKE,
    /** The output of one MW of a plant. */
    PLANT
  }

  /** Where the energy goes. */
  public enum Route {
    /** To the site. */
    PHYSICAL,
    /** To the site, from its own generator. Only this may be sold in advance. */
    OWN,
    /** Off the site's demand, before anything else. */
    BEHIND_METER,
    /** Nowhere: its value at the spot price is paid out instead. */
    FINANCIAL,
    /** There is none: the source is a charge on the offtake. */
    CHARGE
  }

  public static Delivery even(Route route, Values amounts) {
    return new Delivery(Form.EVEN, route, amounts, "", Double.NEGATIVE_INFINITY);
  }

  public static Delivery offtake(int cells) {
    return offtake(Values.filled(cells, 1));
  }

  public static Delivery offtake(Values amounts) {
    return new Delivery(Form.OFFTAKE, Route.PHYSICAL, amounts, "", Double.NEGATIVE_INFINITY);
  }

  public static Delivery plant(Route route, Values amounts, String plant, double stopBelow) {
    return new Delivery(Form.PLANT, route, amounts, plant, stopBelow);
  }

  /** Whether it takes a share of the offtake in a cell. */
  public boolean follows(int cell) {
    return form == Form.OFFTAKE && amounts.get(cell) != 0;
  }

  public boolean isPhysical() {
    return route != Route.FINANCIAL && route != Route.CHARGE;
  }

  public Flow flow(Steps steps, int cell) {
    Flow whole =
        switch (form) {
          case EVEN -> steps.even();
          case OFFTAKE -> steps.offtake();
          case PLANT -> steps.output(plant).notBelow(stopBelow);
        };
    return whole.times(amounts.get(cell));
  }
}
