package org.nmtsp.spark;

import org.apache.spark.launcher.JavaModuleOptions;

/**
 * Prints the options, such as {@code --add-opens}, that the Spark on the class path needs of a JVM.
 */
final class JvmOptions {
  private JvmOptions() {}

  public static void main(String[] args) {
    System.out.println(JavaModuleOptions.defaultModuleOptions().replace(' ', '\n'));
  }
}
