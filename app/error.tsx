'use client';

import { DeadEnd } from '@/components/shell/dead-end';
import { Button } from '@/components/ui/button';
import { useWords } from '@/components/ui/words';

export default function Fault() {
  const words = useWords();
  return (
    <DeadEnd title={words.faultTitle} text={words.fault}>
      <Button look="primary" onClick={() => location.reload()}>
        {words.retry}
      </Button>
    </DeadEnd>
  );
}
