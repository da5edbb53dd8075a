package org.gerve.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.gerve.input.KernelChoice;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  @Test
  void playsEveryOperationThatTheVectorKernelImplements() {
    Kernel vector = Kernels.choose(KernelChoice.VECTOR, 0).create();
    Set<String> played = new HashSet<>();
    Rehearsal.play(
        (Kernel)
            Proxy.newProxyInstance(
                Kernel.class.getClassLoader(),
                new Class<?>[] {Kernel.class},
                (proxy, method, arguments) -> {
                  played.add(method.getName());
                  return method.invoke(vector, arguments);
                }));
    assertThat(played)
        .contains("exp", "log")
        .containsAll(
            Arrays.stream(vector.getClass().getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(Method::getName)
                .toList());
  }
}
