<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.procura.ui.pages">
    <page part="DEMAND" class="org.procura.ui.scenarios.page.DemandPage"/>
    <page part="PRICES" class="org.procura.ui.scenarios.page.PricesPage"/>
    <page part="SHAPES" class="org.procura.ui.scenarios.page.ShapesPage"/>
    <page part="REAL_YEARS" class="org.procura.ui.scenarios.page.RealisedPage"/>
    <page part="DELIVERED" class="org.procura.ui.scenarios.page.DeliveredPage"/>
    <page part="CALENDAR" class="org.procura.ui.scenarios.page.CalendarPage"/>
  </extension>

  <extension point="org.procura.ui.planTests">
    <test name="Stress" order="10" class="org.procura.ui.scenarios.page.StressPage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.procura.ui.scenarios.advance" name="Advance..." description="Move the case to a later day, with new prices, readings and quotes" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.scenarios.wizard.ScenarioHandler"/>
    <command id="org.procura.ui.scenarios.history" name="Import History..." description="Fit the case in front to market prices and meter readings" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.scenarios.wizard.ScenarioHandler"/>
    <command id="org.procura.ui.scenarios.forwards" name="Add Forwards..." description="Add a year's base and peak forwards from quotes or the forward curve" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.scenarios.wizard.ScenarioHandler"/>
    <command id="org.procura.ui.scenarios.exportOffers" name="Workbook for Suppliers..." description="Write a workbook for suppliers to fill in" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.scenarios.wizard.ScenarioHandler"/>
    <command id="org.procura.ui.scenarios.importOffers" name="Import Offers..." description="Add or update offers from a supplier's workbook" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.scenarios.wizard.ScenarioHandler"/>
    <command id="org.procura.ui.scenarios.draw" name="Draw Scenarios..." description="Replace the scenarios with draws from the generators" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.scenarios.wizard.ScenarioHandler"/>
    <command id="org.procura.ui.scenarios.reduce" name="Reduce Scenarios..." description="Cut the scenarios to a few" categoryId="org.procura.ui.commands" defaultHandler="org.procura.ui.scenarios.wizard.ScenarioHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.procura.ui.caseMenu?after=data">
      <command commandId="org.procura.ui.scenarios.history" icon="platform:/plugin/org.procura.ui/icons/scenarios.svg" mnemonic="H"/>
      <command commandId="org.procura.ui.scenarios.importOffers" icon="platform:/plugin/org.procura.ui/icons/table.svg" mnemonic="I"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.procura.ui.caseMenu?after=org.procura.ui.sign">
      <command commandId="org.procura.ui.scenarios.advance" icon="platform:/plugin/org.procura.ui/icons/period.svg" mnemonic="A"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.procura.ui.scenarios.newCase" name="Case from History" icon="platform:/plugin/org.procura.ui/icons/scenarios.svg" category="org.procura.ui.new" class="org.procura.ui.scenarios.history.NewFromHistoryWizard"/>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <wizard id="org.procura.ui.scenarios.importCase" name="Case from History" icon="platform:/plugin/org.procura.ui/icons/scenarios.svg" category="org.procura.ui.import" class="org.procura.ui.scenarios.history.NewFromHistoryWizard"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.procura.ui.perspective">
      <newWizardShortcut id="org.procura.ui.scenarios.newCase"/>
    </perspectiveExtension>
  </extension>
</plugin>
