import type { Figure, Layer, PathContext } from '@hatfield/draw';

type Step = [name: keyof PathContext, ...coordinates: number[]];

/** A layer as plain data, which can leave a worker. */
export interface RecordedLayer extends Pick<Layer, 'name' | 'stroke' | 'strokeWidth' | 'isTiles'> {
  figures: (Omit<Figure, 'trace'> & { steps: Step[] })[];
}

function stepsOf(figure: Figure): Step[] {
  const steps: Step[] = [];
  figure.trace({
    moveTo: (...point) => steps.push(['moveTo', ...point]),
    lineTo: (...point) => steps.push(['lineTo', ...point]),
    bezierCurveTo: (...points) => steps.push(['bezierCurveTo', ...points]),
    closePath: () => steps.push(['closePath']),
  });
  return steps;
}

export function recordLayer(layer: Layer): RecordedLayer {
  const { name, stroke, strokeWidth, isTiles } = layer;
  const figures = Array.from(layer.shapes(), (figure) => {
    const { classes, fill, label, stamp } = figure;
    return { classes, fill, label, stamp, steps: stepsOf(figure) };
  });
  return { name, stroke, strokeWidth, isTiles, figures };
}

/** A recorded layer, whose figures need a context that draws curves. */
export function replayLayer({ figures, ...style }: RecordedLayer): Layer {
  const replay = (steps: Step[]) => (context: PathContext) => {
    for (const [name, ...coordinates] of steps)
      (context[name] as (...coordinates: number[]) => void)(...coordinates);
  };
  return {
    ...style,
    shapes: () => figures.map(({ steps, ...look }) => ({ ...look, trace: replay(steps) })),
  };
}
