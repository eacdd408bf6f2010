package org.procura.rcp;

import java.util.List;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ActionFactory.IWorkbenchAction;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.procura.ui.Ui;
import org.procura.ui.help.HelpTopics;
import org.procura.ui.help.ManualHandler;
import org.procura.ui.window.WelcomeView;
import org.procura.ui.wizard.NewCaseWizard;

/** The menu bar and the toolbar. The Case menu comes from the workbench bundle. */
final class MainMenus extends ActionBarAdvisor {
  private final IWorkbenchWindow window;

  MainMenus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  /** The explorer's keys and Revert work only once these actions exist. */
  @Override
  protected void makeActions(IWorkbenchWindow unused) {
    List.of(
            ActionFactory.DELETE,
            ActionFactory.COPY,
            ActionFactory.PASTE,
            ActionFactory.RENAME,
            ActionFactory.MOVE,
            ActionFactory.REVERT)
        .forEach(this::action);
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(file());
    bar.add(edit());
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(window());
    MenuManager help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
    help.add(Ui.action("&Welcome", "case", () -> Ui.showView(WelcomeView.ID)));
    help.add(Ui.action("&Tutorial", null, () -> ManualHandler.open(HelpTopics.TUTORIAL)));
    help.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    help.add(action(ActionFactory.ABOUT));
    bar.add(help);
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    IToolBarManager tools = new ToolBarManager(SWT.FLAT);
    tools.add(Ui.action("New Case", "case", () -> new NewCaseWizard().open()));
    tools.add(action(ActionFactory.SAVE));
    bar.add(new ToolBarContributionItem(tools, IWorkbenchActionConstants.TOOLBAR_FILE));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  private MenuManager file() {
    MenuManager file = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
    MenuManager create = new MenuManager("&New", ActionFactory.NEW.getId());
    create.add(ContributionItemFactory.NEW_WIZARD_SHORTLIST.create(window));
    file.add(create);
    // The IDE puts Open File here.
    file.add(new GroupMarker(IWorkbenchActionConstants.NEW_EXT));
    MenuManager recent = new MenuManager("&Recent Files");
    recent.add(ContributionItemFactory.REOPEN_EDITORS.create(window));
    file.add(recent);
    group(file, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
    group(file, ActionFactory.SAVE);
    file.add(command(ActionFactory.SAVE_AS, "Save &As..."));
    file.add(action(ActionFactory.SAVE_ALL));
    file.add(command(ActionFactory.REVERT, "Rever&t"));
    group(file, ActionFactory.IMPORT, ActionFactory.EXPORT);
    file.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    group(file, ActionFactory.QUIT);
    return file;
  }

  private MenuManager edit() {
    MenuManager edit = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
    group(edit, ActionFactory.UNDO, ActionFactory.REDO);
    edit.add(new Separator());
    for (ActionFactory each :
        List.of(
            ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.SELECT_ALL)) {
      edit.add(command(each, null));
    }
    edit.add(new Separator(IWorkbenchActionConstants.FIND_EXT));
    edit.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    return edit;
  }

  private MenuManager window() {
    MenuManager menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
    MenuManager views = new MenuManager("Show &View");
    views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
    menu.add(views);
    menu.add(action(ActionFactory.RESET_PERSPECTIVE));
    group(menu, ActionFactory.PREFERENCES);
    return menu;
  }

  private void group(MenuManager menu, ActionFactory... factories) {
    menu.add(new Separator());
    for (ActionFactory factory : factories) {
      menu.add(action(factory));
    }
  }

  /** Unlike an action, it follows whichever handler is active. Without a label it has its own. */
  private CommandContributionItem command(ActionFactory factory, String label) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            window, factory.getId(), factory.getCommandId(), CommandContributionItem.STYLE_PUSH);
    item.label = label;
    return new CommandContributionItem(item);
  }

  private IAction action(ActionFactory factory) {
    if (getAction(factory.getId()) == null) {
      IWorkbenchAction action = factory.create(window);
      register(action);
    }
    return getAction(factory.getId());
  }
}
