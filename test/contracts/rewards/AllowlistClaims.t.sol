// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {CardCollection} from "../../../contracts/CardCollection.sol";
import {DropKind, DropTerms} from "../../../contracts/drops/DropTypes.sol";
import {ICardDrops} from "../../../contracts/interfaces/ICardDrops.sol";
import {ALICE, BOB, CAROL} from "../collection/support/Fixture.sol";
import {vm} from "../support/Vm.sol";
import {DropsFixture} from "./support/DropsFixture.sol";
import {Lists, Scope} from "./support/Lists.sol";

contract AllowlistClaimsTest is DropsFixture {
    using Lists for Scope;

    address[] private _entries = [ALICE, BOB, address(1)];
    bytes32[] private _alicesProof;

    function setUp() public override {
        super.setUp();
        _create(_terms(DropKind.Allowlist), _entries);
        _alicesProof = _scope(0).proof(_entries, 0);
    }

    function test_EveryEntryClaims() public {
        for (uint256 i; i < _entries.length; ++i) {
            _claimWith(_entries[i], 0, _scope(0).proof(_entries, i));
            _assertCard(i, _entries[i], "Founder", 1);
        }
    }

    function test_AProofServesOnlyUpToTheWalletsLimit() public {
        _claimWith(ALICE, 0, _alicesProof);
        _claimWith(ALICE, 0, _alicesProof);
        _expectError(ICardDrops.WalletLimitExceeded.selector, abi.encode(ALICE, 0));
        _claimWith(ALICE, 0, _alicesProof);
    }

    function test_AProofServesNobodyElse() public {
        _expectNotListed(CAROL, 0);
        _expectNotListed(BOB, 0);
    }

    function test_AProofFailsOnAnotherDropEvenWithTheSameRoot() public {
        drops.createDrop(address(collection), 1, _firstTerms(), Lists.pack(_entries));
        _expectNotListed(ALICE, 1);
    }

    function test_AProofFailsOnAnotherCollectionEvenWithTheSameRoot() public {
        DropTerms memory terms = _firstTerms();
        collection = CardCollection(factory.createCollection("Other", "O"));
        collection.setMinter(address(drops), true);
        drops.createDrop(address(collection), 0, terms, Lists.pack(_entries));
        _expectNotListed(ALICE, 0);
    }

    function test_AProofFailsOnAnotherChain() public {
        vm.chainId(8217);
        _expectNotListed(ALICE, 0);
    }

    function _firstTerms() private view returns (DropTerms memory) {
        return drops.getDrop(address(collection), 0).terms;
    }

    function _claimWith(address account, uint256 dropId, bytes32[] memory proof) private {
        vm.prank(account);
        drops.claimWithProof(address(collection), dropId, 1, proof, _free());
    }

    function _expectNotListed(address account, uint256 dropId) private {
        _expectError(ICardDrops.NotOnList.selector, abi.encode(account));
        _claimWith(account, dropId, _alicesProof);
    }
}
