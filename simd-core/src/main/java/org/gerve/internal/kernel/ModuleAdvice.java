package org.gerve.internal.kernel;

import java.io.File;
import java.lang.module.ModuleFinder;
import java.util.Arrays;
import java.util.Properties;

/** How to switch the vector module on, which depends on what started this JVM. */
final class ModuleAdvice {
  static final String MODULE = "jdk.incubator.vector";

  private static final String FLAG = "--add-modules=" + MODULE;
  private static final String MENU_SETTINGS = "RunWeka.ini";

  private ModuleAdvice() {}

  /** The cause and the remedy, on one line. */
  static String forThisJvm() {
    // A runtime that lacks the module would refuse to start with the flag.
    return ModuleFinder.ofSystem().find(MODULE).isPresent()
        ? "Java's vector module is off; " + remedy(System.getProperties())
        : "this Java was built without the module " + MODULE + "; use a full JDK";
  }

  /** Only the java command reads JDK_JAVA_OPTIONS, but it cannot harm a Java 8 beside it. */
  static String remedy(Properties system) {
    String app = system.getProperty("jpackage.app-path");
    if (app != null) {
      // An app that is opened from the Finder or a menu sees no variable of the user's shell.
      return "start " + app + " from a shell with JAVA_TOOL_OPTIONS=" + FLAG;
    }
    if (!"SUN_STANDARD".equals(system.getProperty("sun.java.launcher"))) {
      return "set JAVA_TOOL_OPTIONS=" + FLAG + " before your program starts Java";
    }
    boolean fromStartMenu =
        system.getProperty("os.name", "").startsWith("Windows")
            && system.getProperty("sun.java.command", "").startsWith("weka.gui.")
            && Arrays.stream(system.getProperty("java.class.path", "").split(File.pathSeparator))
                .anyMatch(jar -> new File(new File(jar).getParent(), MENU_SETTINGS).isFile());
    return fromStartMenu
        ? "add " + FLAG + " to javaOpts in " + MENU_SETTINGS
        : "switch it on with JDK_JAVA_OPTIONS=" + FLAG;
  }
}
