<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.procura.ui.git.history" name="Case History" icon="platform:/plugin/org.procura.ui/icons/git.svg"
        category="org.procura.ui.views" class="org.procura.ui.git.HistoryView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.procura.ui.perspective">
      <viewShortcut id="org.procura.ui.git.history"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.procura.ui.git.compare" name="Compare with Git History" categoryId="org.procura.ui.commands"
        defaultHandler="org.procura.ui.git.CompareHandler"/>
    <command id="org.procura.ui.git.resolve" name="Resolve Git Conflicts..." categoryId="org.procura.ui.commands"
        defaultHandler="org.procura.ui.git.ResolveHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.procura.ui.caseMenu?after=git">
      <command commandId="org.procura.ui.git.compare" icon="platform:/plugin/org.procura.ui/icons/git.svg"/>
      <command commandId="org.procura.ui.git.resolve" icon="platform:/plugin/org.procura.ui/icons/git.svg"/>
    </menuContribution>
  </extension>
</plugin>
