/** The one place where a plan is billed and checked, apart from any formulation. */
package org.procura.problem.ledger;
