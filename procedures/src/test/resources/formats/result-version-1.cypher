// A result node in format version 1. Databases hold nodes like it, so this file never changes.
CREATE (:HierarchyResult {
  name: 'web', analysis: 'compare', formatVersion: 1, computedAt: datetime('2020-01-01T00:00:00Z'),
  preferredModel: 'LINEAR', logLikelihoodRatio: 0.0, clusterCount: 2, g: 0.5,
  periodicLogLikelihood: -1.3862943611198906, periodicGamma: 1000000.0,
  linearLogLikelihood: -1.3862943611198906, linearGamma: 1000000.0, randomLogLikelihood: -3.819085009768877,
  incoherence: 0.0, frustration: 0.0, nodeCount: 3, relationshipCount: 2, component: 'WEAK', excludedNodeCount: 0,
  selfLoopCount: 0, didConverge: true, ranIterations: 0, warnings: [], preProcessingMillis: 1, computeMillis: 1,
  configuration: '{"nodeLabels":["*"],"relationshipTypes":["*"],"resultName":"web","keepResults":1}'
})
