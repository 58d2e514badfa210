export { fillLane, gatherLanes, spreadTerms, sumPairs } from "./columns";
export { addColumns, foldPanel, packPanel, sweepPanel, unitPanel } from "./panels";
export { gatherSquares, spreadSquares } from "./squares";
