package dev.formacro.builtin.math;

import static dev.formacro.builtin.registry.Parameter.real;

import dev.formacro.builtin.registry.Body;
import dev.formacro.builtin.registry.Family;
import dev.formacro.value.real.InverseTrigonometry;
import dev.formacro.value.real.Trigonometry;
import java.util.function.DoubleUnaryOperator;

/** Angles, which are in radians, and the constants that derive from pi. */
public final class TrigonometryFunctions {
  private static final int STEPS = 3;
  private static final int HUGE_ANGLE_STEPS = 20;

  private TrigonometryFunctions() {}

  public static void declare(Family family) {
    family.add("pi", "Returns `M_PI`.", env -> Math.PI);
    family.add(
        "deg2rad", "Converts degrees to radians.", real("num"), (env, x) -> x / 180 * Math.PI);
    family.add(
        "rad2deg", "Converts radians to degrees.", real("num"), (env, x) -> x / Math.PI * 180);
    family.add("sin", "Returns the sine of an angle.", real("num"), ofAngle(Trigonometry::sin));
    family.add("cos", "Returns the cosine of an angle.", real("num"), ofAngle(Trigonometry::cos));
    family.add("tan", "Returns the tangent of an angle.", real("num"), ofAngle(Trigonometry::tan));
    family.add(
        "asin",
        "Returns the angle that has a sine.",
        real("num"),
        toAngle(InverseTrigonometry::asin));
    family.add(
        "acos",
        "Returns the angle that has a cosine.",
        real("num"),
        toAngle(InverseTrigonometry::acos));
    family.add(
        "atan",
        "Returns the angle that has a tangent.",
        real("num"),
        toAngle(InverseTrigonometry::atan));
    family.add(
        "atan2",
        "Returns the direction of a point, from `-M_PI` to `M_PI`.",
        real("y"),
        real("x"),
        (env, y, x) -> {
          env.spend(STEPS);
          return InverseTrigonometry.atan2(y, x);
        });

    family.constant("M_PI", Math.PI);
    family.constant("M_PI_2", Math.PI / 2);
    family.constant("M_PI_4", Math.PI / 4);
    family.constant("M_1_PI", 1 / Math.PI);
    family.constant("M_2_PI", 2 / Math.PI);
    family.constant("M_SQRTPI", 1.772453850905516);
    family.constant("M_2_SQRTPI", 1.1283791670955126);
  }

  private static Body.Of1<Double> ofAngle(DoubleUnaryOperator function) {
    return (env, angle) -> {
      env.spend(Trigonometry.isHuge(angle) ? HUGE_ANGLE_STEPS : STEPS);
      return function.applyAsDouble(angle);
    };
  }

  private static Body.Of1<Double> toAngle(DoubleUnaryOperator function) {
    return (env, ratio) -> {
      env.spend(STEPS);
      return function.applyAsDouble(ratio);
    };
  }
}
