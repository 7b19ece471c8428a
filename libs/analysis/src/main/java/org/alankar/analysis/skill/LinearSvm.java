package org.alankar.analysis.skill;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import org.alankar.analysis.skill.SkillModel.Term;
import org.alankar.analysis.skill.SkillTraining.Example;
import org.apache.commons.math3.stat.StatUtils;
import org.tribuo.MutableDataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.libsvm.LibSVMClassificationTrainer;
import org.tribuo.classification.libsvm.SVMClassificationType;
import org.tribuo.common.libsvm.KernelType;
import org.tribuo.common.libsvm.LibSVMModel;
import org.tribuo.common.libsvm.SVMParameters;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;

/**
 * Fits one SVM with Tribuo. The kernel is linear, so that a singer far better than any in the
 * training set scores higher still, where a radial kernel would fall back to its bias. Good and
 * poor weigh the same in total, however many there are of each.
 */
final class LinearSvm {
  /** The cost of all examples together. It is low, so related features share their weight. */
  private static final double TOTAL_COST = 10;

  private static final Label GOOD = new Label("good");
  private static final Label POOR = new Label("poor");

  private LinearSvm() {}

  /** The model's sum is the SVM's decision value, which is ±1 at the margins. */
  static SkillModel fit(List<Example> examples, List<Feature> features) {
    List<Term> terms = features.stream().map(feature -> scaleOf(feature, examples)).toList();
    String[] names = features.stream().map(Feature::key).toArray(String[]::new);
    LabelFactory labels = new LabelFactory();
    MutableDataset<Label> data =
        new MutableDataset<>(new SimpleDataSourceProvenance("takes", labels), labels);
    for (Example example : examples) {
      double[] values =
          terms.stream().mapToDouble(term -> term.standardised(example.features())).toArray();
      data.add(new ArrayExample<>(example.good() ? GOOD : POOR, names, values));
    }
    LibSVMModel<Label> fitted = trainer(examples).train(data);

    svm_model machine = fitted.getInnerModels().get(0);
    int sign = machine.label[0] == fitted.getOutputIDInfo().getID(GOOD) ? 1 : -1;
    double[] weights = new double[names.length];
    for (int vector = 0; vector < machine.l; vector++) {
      for (svm_node node : machine.SV[vector]) {
        weights[node.index] += sign * machine.sv_coef[0][vector] * node.value;
      }
    }
    List<Term> weighed = new ArrayList<>();
    for (Term term : terms) {
      weighed.add(term.weighing(weights[fitted.getFeatureIDMap().getID(term.feature())]));
    }
    return new SkillModel("svm", "", -sign * machine.rho[0], weighed);
  }

  private static LibSVMClassificationTrainer trainer(List<Example> examples) {
    svm.svm_set_print_string_function(progress -> {});
    SVMParameters<Label> parameters =
        new SVMParameters<>(
            new SVMClassificationType(SVMClassificationType.SVMMode.C_SVC), KernelType.LINEAR);
    parameters.setCost(TOTAL_COST / 2);
    parameters.setCacheSize(20);
    LibSVMClassificationTrainer trainer = new LibSVMClassificationTrainer(parameters);
    long good = examples.stream().filter(Example::good).count();
    trainer.setLabelWeights(Map.of(GOOD, 1f / good, POOR, 1f / (examples.size() - good)));
    return trainer;
  }

  /**
   * Standardises a feature. Steadiness earns nothing past that of the middle good take, or it could
   * make up for notes that are held firmly and out of tune.
   */
  private static Term scaleOf(Feature feature, List<Example> examples) {
    Term raw = new Term(feature.key(), 0, 0, 1, null, null);
    double[] all = valuesOf(raw, examples);
    double middleGood =
        StatUtils.percentile(valuesOf(raw, examples.stream().filter(Example::good).toList()), 50);
    Double least = feature == Feature.WANDER ? middleGood : null;
    Double most = feature == Feature.HELD_SHARE ? middleGood : null;
    double spread = Math.max(feature.leastSpread(), Math.sqrt(StatUtils.variance(all)));
    return new Term(feature.key(), 0, StatUtils.mean(all), spread, least, most);
  }

  private static double[] valuesOf(Term term, List<Example> examples) {
    return examples.stream()
        .mapToDouble(example -> term.standardised(example.features()))
        .toArray();
  }
}
