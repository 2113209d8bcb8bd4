<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="algorithms" name="Partitioning Algorithms" schema="schema/algorithms.exsd"/>
  <extension point="org.skerry.planning.algorithms">
    <algorithm class="org.skerry.planning.SearchPartitioner"/>
    <algorithm class="org.skerry.planning.GreedyPartitioner"/>
  </extension>
</plugin>
